<script setup lang="ts">
import { ref } from 'vue'
import TextField from '../../ui/TextField.vue'
import type { Give } from '../counter.ts'
import OrderDialog from './OrderDialog.vue'

const { initial = '' } = defineProps<{
  title: string
  description?: string
  label: string
  action: string
  initial?: string
  longest: number
  save: (give: Give, text: string) => Promise<unknown>
}>()
const text = ref(initial)
</script>

<template>
  <OrderDialog :title :description :action :save="(give) => save(give, text)">
    <TextField v-model="text" :label :maxlength="longest" />
  </OrderDialog>
</template>
