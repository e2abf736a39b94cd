import { defaultFolder } from './paths.ts'

/** Someone who names no folder and has no shop yet starts in the demo, which leads to the set-up. */
export async function isNewcomer(data: string | undefined): Promise<boolean> {
  if (data !== undefined) return false
  const { holdsShop } = await import('../till/folder.ts')
  return !holdsShop(defaultFolder('shop'))
}
