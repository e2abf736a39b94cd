import type { Output } from '../../../../src/till/contract.ts'
import { call } from '../../../shell/till.ts'
import { uploadFile } from '../../parts/upload.ts'

export type Status = NonNullable<Output<'import.status'>>
export type Report = NonNullable<Status['report']>

export async function upload(file: File, onProgress: (percent: number) => void): Promise<void> {
  await call('import.begin', {
    upload: await uploadFile(file, onProgress),
    fileName: file.name.slice(0, 255),
  })
}
