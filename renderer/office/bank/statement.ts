import type { Input, Output } from '../../../src/till/contract.ts'
import { call } from '../../shell/till.ts'
import { uploadFile } from '../parts/upload.ts'

export type Spelling = Pick<Input<'bank.read'>, 'dates' | 'decimal'>

export async function sendStatement(file: File, spelling: Spelling): Promise<Output<'bank.read'>> {
  return call('bank.read', { upload: await uploadFile(file), ...spelling })
}
