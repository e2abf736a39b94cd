<script setup lang="ts">
import { Monitor } from '@lucide/vue'
import { computed } from 'vue'
import DrawerButton from '../office/devices/DrawerButton.vue'
import { transport } from '../transport.ts'
import BaseButton from '../ui/BaseButton.vue'
import { t } from '../ui/i18n.ts'
import PopoverMenu from '../ui/PopoverMenu.vue'
import SegmentedControl from '../ui/SegmentedControl.vue'
import { useShop } from './shop.ts'
import StaffAvatar from './StaffAvatar.vue'
import { theme } from './theme.ts'

const shop = useShop()
const themes = computed(() =>
  (['system', 'light', 'dark'] as const).map((value) => ({ value, label: t(`shell.theme.${value}`) })),
)
</script>

<template>
  <PopoverMenu v-if="shop.staff" :label="t('shell.signedIn', { name: shop.staff.name })" side="beside">
    <template #button="{ opener }">
      <button
        class="stop"
        type="button"
        v-bind="opener"
        :aria-label="t('shell.signedIn', { name: shop.staff.name })"
      >
        <StaffAvatar :name="shop.staff.name" :size="28" />
        <span class="name truncate">{{ shop.staff.name }}</span>
      </button>
    </template>
    <div class="who">
      <StaffAvatar :name="shop.staff.name" />
      <p>
        <strong>{{ shop.staff.name }}</strong>
        <small class="muted">{{ t(`shell.role.${shop.role}`) }} · {{ shop.settings?.name }}</small>
      </p>
    </div>
    <SegmentedControl v-model="theme" :label="t('shell.theme.label')" :options="themes" />
    <BaseButton :icon="Monitor" @click="transport.openWindow('display')">{{ t('shell.display') }}</BaseButton>
    <DrawerButton />
  </PopoverMenu>
</template>

<style scoped>
.name {
  max-width: 4.5rem;
}

.who {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}

.who p {
  display: grid;
}
</style>
