// test/install/installer.test.ts runs electron-builder for Linux. These are what that does not reach.
import { globSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import config from '../../electron-builder.json' with { type: 'json' }

test('nothing forks, which with `runAsNode` off would open a second till', () => {
  for (const file of globSync('{electron,src}/**/*.ts'))
    expect(readFileSync(file, 'utf8'), file).not.toMatch(/\bfork\(/)
})

test('the icon is large enough for every system, and macOS is told about the camera', () => {
  const icon = readFileSync(config.icon)
  expect(Math.min(icon.readUInt32BE(16), icon.readUInt32BE(20))).toBeGreaterThanOrEqual(512)
  expect(config.mac.extendInfo.NSCameraUsageDescription).toContain('camera')
  for (const file of [config.mac.entitlements, config.mac.entitlementsInherit])
    expect(readFileSync(file, 'utf8')).toContain('com.apple.security.device.camera')
})
