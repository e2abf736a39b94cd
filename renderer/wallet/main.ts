import '../ui/styles/index.css'
import './wallet.css'
import { createApp } from 'vue'
import { provideFormat } from '../ui/format.ts'
import { setUpI18n, speak } from '../ui/i18n.ts'
import { report } from './failures.ts'
import { store } from './store.ts'
import WalletApp from './WalletApp.vue'

// English too is a chunk of its own, so that a phone loads one language only.
const languages = {
  en: () => import('./languages/en.ts'),
  de: () => import('./languages/de.ts'),
  es: () => import('./languages/es.ts'),
  pt: () => import('./languages/pt.ts'),
}

const app = createApp(WalletApp)
app.use(setUpI18n({}, languages))
// Every refusal that a screen does not show in place ends here.
app.config.errorHandler = report

provideFormat(() => ({ locale: navigator.language, currency: store.account?.provider.currency ?? 'EUR' }))
const isSpoken = new Intl.Locale(navigator.language).language in languages
void speak(isSpoken ? navigator.language : 'en').then(() => app.mount('#app'))
