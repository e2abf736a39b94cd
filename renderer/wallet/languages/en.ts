export default import.meta.glob('../locales/en.json', { eager: true, import: 'default' })
