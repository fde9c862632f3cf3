import DefaultTheme from 'vitepress/theme'
import LiveEditor from './LiveEditor.vue'
import LiveExample from './LiveExample.vue'
import './theme.css'

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('LiveEditor', LiveEditor).component('LiveExample', LiveExample)
  },
}
