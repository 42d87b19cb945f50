import './ui/styles/index.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import AppFrame from './frame/AppFrame.vue'
import { router } from './router'
import { useSettingsStore } from './stores/settings'
import { attempt, showError } from './ui/errors'

const app = createApp(AppFrame).use(createPinia()).use(router)
app.config.errorHandler = (error) => showError(error)
router.onError((error) => showError(error))
window.addEventListener('unhandledrejection', ({ reason }) => showError(reason))

// Settings come first, so that the first paint has the right theme and figures.
void attempt(useSettingsStore().load).then(() => app.mount('#app'))
