plugins: [./recording-mock.ts]
scan: [./ports.ts]
