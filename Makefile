GO ?= go
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
PLATFORMS = linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
CROSS ?= windows/arm64

# These targets work on this module and for this machine, whatever the caller's Go settings.
# lpgo builds programs with these flags too, so Go compiles its library only once.
export GOWORK = off
export GO111MODULE = on
export GOFLAGS = -buildvcs=false -trimpath -gcflags=all=-dwarf=false
export CGO_ENABLED = 0
export GOOS := $(shell GOFLAGS= $(GO) env GOHOSTOS)
export GOARCH := $(shell GOFLAGS= $(GO) env GOHOSTARCH)

RELEASE = -ldflags '-s -w -X main.version=$(VERSION)'
UNOPTIMISED = '-gcflags=all=-dwarf=false -N -l'
EXE = $(if $(filter windows,$(GOOS)),.exe)
# `go tool` would ignore GOFLAGS, and compile the library again.
STATICCHECK = $(GO) run honnef.co/go/tools/cmd/staticcheck

.PHONY: build test test-windows test-browser playground extension lint cross bench install dist

build:
	$(GO) build $(RELEASE) -o bin/lpgo$(EXE) ./cmd/lpgo

# Without -count=1, Go would not notice a change to the binary that e2e builds. lint does the vetting.
test:
	$(GO) test -count=1 -vet=off -parallel 4 -timeout 35m ./...

test-windows:
	e2e/wine.sh $(GO) test -count=1 -vet=off -timeout 15m -run UnderWine ./e2e

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	$(GO) vet -tags browser,mutants ./...
	$(STATICCHECK) -tags browser,mutants ./...
	@set -e; for program in e2e/bench/testdata/*/main.go; do files="$${program%main.go}*.go"; $(GO) vet $$files; $(STATICCHECK) $$files; done

# lpgo and an emitted module must compile and vet on each CROSS platform. One that is
# both Windows and arm64 takes in every file that this machine's build leaves out.
cross:
	@set -e; module=$$(mktemp -d); trap 'rm -rf "$$module"' EXIT; \
	$(GO) run ./cmd/lpgo emit -o "$$module" examples/pascal.vectors; \
	for platform in $(CROSS); do \
		echo "$$platform"; export GOOS=$${platform%/*} GOARCH=$${platform#*/} GOFLAGS="$(GOFLAGS) $(UNOPTIMISED)"; \
		$(GO) build -o "$$module/lpgo.bin" ./cmd/lpgo; \
		$(GO) vet ./cmd/lpgo/... ./codegen/... ./frontend/... ./rt ./e2e/tester/...; \
		(cd "$$module"; $(GO) build -o program.bin .; $(GO) vet ./...); \
	done

PAGE = cmd/playground/page
EXTENSION = cmd/vscode

%/node_modules: %/package-lock.json
	cd $* && npm ci --no-audit --no-fund && touch node_modules

# Inlining in the translator would add a twentieth to the download, and little to its speed.
playground: $(PAGE)/node_modules
	GOOS=js GOARCH=wasm $(GO) build -gcflags=lpgo/codegen/plan/...=-l -gcflags=lpgo/codegen/golang/...=-l -ldflags '-s -w' -o dist/playground/lpgo.wasm ./cmd/playground
	cd $(PAGE) && node build.mjs "$$($(GO) env GOROOT)" ../../../dist/playground

extension: $(EXTENSION)/node_modules
	mkdir -p dist
	cd $(EXTENSION) && npm run check && npm run bundle && npm run pack -- -o ../../dist/lpgo.vsix

test-browser: playground extension
	cd $(PAGE) && npm run check
	GOOS=js GOARCH=wasm $(GO) vet ./cmd/playground
	$(GO) test -count=1 -vet=off -tags browser -timeout 20m ./e2e/browser

bench: build
	$(GO) run ./e2e/bench -lpgo bin/lpgo$(EXE) $(BENCH)
	$(if $(BENCH),,$(MAKE) playground && $(GO) test -vet=off -tags browser -run '^$$' -bench Keystroke -benchtime 30x ./e2e/browser)

install:
	$(if $(PREFIX),GOBIN='$(abspath $(PREFIX))/bin') $(GO) install $(RELEASE) ./cmd/lpgo
	@echo "installed $$($(if $(PREFIX),GOBIN='$(abspath $(PREFIX))/bin') $(GO) list -f '{{.Target}}' ./cmd/lpgo); its folder must be on your PATH"

dist: playground extension
	$(GO) run ./cmd/dist -version '$(VERSION)' -o dist -playground dist/playground $(PLATFORMS)
