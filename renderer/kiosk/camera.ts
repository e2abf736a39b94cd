import { useDevicesList } from '@vueuse/core'
import { computed, type ComputedRef } from 'vue'

/** A customer cannot plug one in, so the camera is offered only where there is one. Looking asks no permission. */
export function useHasCamera(): ComputedRef<boolean> {
  const { videoInputs } = useDevicesList({ constraints: { video: true } })
  return computed(() => videoInputs.value.length > 0)
}
