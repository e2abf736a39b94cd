import { useEventListener } from '@vueuse/core'
import { deliverScan } from '../shell/scans.ts'
import { isTyping } from './shortcuts.ts'

/** Text pasted outside a field counts as a scan. */
export function takePastedCodes(): void {
  useEventListener('paste', ({ clipboardData }: ClipboardEvent) => {
    const text = clipboardData?.getData('text').trim()
    if (text && !isTyping()) deliverScan(text)
  })
}
