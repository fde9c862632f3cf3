import type { CSSProperties } from 'vue'

const cover: CSSProperties = { position: 'absolute', left: 0, top: 0, width: '100%', height: '100%' }

/** The Viewer's look. It is inline, because the library has no stylesheet. */
export const viewerStyles: Record<'cover' | 'poster' | 'track' | 'bar' | 'error' | 'unseen', CSSProperties> = {
  cover,
  poster: { ...cover, objectFit: 'contain', pointerEvents: 'none' },
  track: {
    position: 'absolute',
    left: '25%',
    bottom: '12%',
    width: '50%',
    height: '4px',
    borderRadius: '2px',
    overflow: 'hidden',
    background: 'rgba(128, 128, 128, 0.3)',
    pointerEvents: 'none',
  },
  bar: { height: '100%', background: 'var(--diorama-accent, #42b883)', transformOrigin: 'left' },
  error: {
    position: 'absolute',
    left: '12px',
    right: '12px',
    bottom: '12px',
    maxWidth: '36em',
    maxHeight: 'calc(100% - 24px)',
    margin: '0 auto',
    padding: '10px 14px',
    boxSizing: 'border-box',
    overflow: 'hidden',
    overflowWrap: 'anywhere',
    borderLeft: '4px solid #f87171',
    borderRadius: '6px',
    background: '#1f2329',
    color: '#fff',
    font: '14px/1.4 system-ui, sans-serif',
  },
  unseen: {
    position: 'absolute',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
  },
}
