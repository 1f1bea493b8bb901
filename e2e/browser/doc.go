// Package browser tests the built playground in headless Chromium. `make test-browser` runs it.
package browser
