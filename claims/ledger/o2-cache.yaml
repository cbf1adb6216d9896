# What we promise of the O2 store's cache, beyond every-store.yaml.
claims:
  - id: o2-store/outgrows-its-cache
    source: docs/stores.md
    statement: >
      The store keeps no more pages in memory than its cache may hold, and gives right answers when
      its data is ten times that, also while threads evict pages and others are being flushed.
    checks: [o2-store/small-cache, o2-store/background-stress]
