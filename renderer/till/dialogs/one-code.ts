import { onScan } from '../../shell/scans.ts'

type Scan<Result> = (text: string) => Promise<Result>

/** For a dialog that takes every scan until a whole code has been accepted. Answers with the camera's way in. */
export function readOneCode(scan: Scan<string | undefined>, done: () => void): Scan<void> {
  async function read(text: string): Promise<void> {
    const kind = await scan(text)
    if (kind && kind !== 'frame') done()
  }
  onScan(read)
  return read
}
