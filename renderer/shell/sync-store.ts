import { defineStore } from 'pinia'
import { computed } from 'vue'
import { useLive } from './live.ts'
import { useShop } from './shop.ts'
import { summarise } from './sync.ts'

/** How syncing stands, for the rail and the screens that go into it. */
export const useSync = defineStore('sync', () => {
  const shop = useShop()
  const { data: status, error } = useLive('sync.status', () => (shop.may('cashier') ? {} : undefined), [
    'sync',
    'settings',
  ])
  const summary = computed(() => status.value && summarise(status.value))
  return { status, error, summary }
})
