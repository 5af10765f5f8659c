plugins: [./keys.ts]
