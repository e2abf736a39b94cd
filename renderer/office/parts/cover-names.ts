import { useLive } from '../../shell/live.ts'
import { t } from '../../ui/i18n.ts'

/** Lists the names of any of the categories and goods in `ids`. It is empty until the till has answered. */
export function useCoverNames(ids: () => readonly string[]): (some?: readonly string[]) => string {
  const { data } = useLive('catalog.names', () => ({ ids: [...new Set(ids())] }), ['catalog'])
  const nameOf = (id: string): string =>
    data.value?.find((each) => each.id === id)?.name ?? t('office.cover.gone')
  return (some = ids()) => (data.value ? [...new Set(some.map(nameOf))].join(', ') : '')
}
