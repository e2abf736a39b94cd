// `npm run pictures` retakes the manual's screenshots from the built pages.
import { defineConfig } from '@playwright/test'
import browserTests from '../../playwright.config.ts'

export default defineConfig(browserTests, { testDir: '.', globalSetup: [] })
