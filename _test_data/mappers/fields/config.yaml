conversion-functions: [./functions.ts]
presets: { seconds: { epoch: seconds } }
defaults: { unmapped-optional: error }
