import { isClient, tryOnScopeDispose } from '@vueuse/core'
import { type Ref, shallowRef } from 'vue'
import type { CacheEntry } from '../../../src/core/shared/assets/CacheEntry'
import { countedCache } from './assetCache'

/** What `useLoadingProgress` returns. Sums run from when nothing was last in flight. */
export interface UseLoadingProgressReturn {
  /** From 0 to 1, and 1 when nothing loads. It falls when a new load joins. */
  progress: Readonly<Ref<number>>
  /** Whether a load is in flight. */
  isLoading: Readonly<Ref<boolean>>
  /** How many assets are in flight. */
  pending: Readonly<Ref<number>>
  /** How many bytes of those assets have arrived. */
  loadedBytes: Readonly<Ref<number>>
  /** Of the files whose size is known so far. */
  totalBytes: Readonly<Ref<number>>
}

/** The progress of everything that the library is loading, anywhere on the page. */
export function useLoadingProgress(): UseLoadingProgressReturn {
  const state = {
    progress: shallowRef(1),
    isLoading: shallowRef(false),
    pending: shallowRef(0),
    loadedBytes: shallowRef(0),
    totalBytes: shallowRef(0),
  }

  function update(): void {
    const { batch } = countedCache
    const sum = (part: (entry: CacheEntry) => number): number => batch.reduce((total, entry) => total + part(entry), 0)
    const pending = sum(entry => Number(entry.isLoading))
    const total = sum(entry => entry.totalBytes)
    // By bytes; an asset of unknown size counts as an average one.
    const average = total / sum(entry => Number(entry.totalBytes > 0)) || 1
    const weight = (entry: CacheEntry): number => entry.totalBytes || average
    state.progress.value = pending
      ? sum(entry => weight(entry) * (entry.isLoading ? entry.progress : 1)) / sum(weight)
      : 1
    state.isLoading.value = pending > 0
    state.pending.value = pending
    state.loadedBytes.value = sum(entry => entry.loadedBytes)
    state.totalBytes.value = total
  }

  if (isClient) {
    update()
    tryOnScopeDispose(countedCache.events.on('change', update))
  }
  return state
}
