// Runs before each test file that shares its process, so that the next one finds it as new.
import { afterAll, vi } from 'vitest'

afterAll(() => void vi.useRealTimers().unstubAllEnvs().unstubAllGlobals().restoreAllMocks())
