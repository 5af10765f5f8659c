plugins: [./plugin.ts]
