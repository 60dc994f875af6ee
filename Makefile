# Each target installs what it needs, and says so. docs/development.md has the details.

WASM := scripts/wasm
# The lint works in the page's profile and folder, so that Leptos's macros are compiled once for both.
# Naming the target keeps these flags from the macros. Tests unwind, and abort would check each crate twice.
LIKE_PAGE := RUSTFLAGS=--cfg=erase_components CARGO_PROFILE_PAGE_PANIC=unwind
BESIDE_PAGE = --locked --profile page --target-dir target/wasm --target $(shell rustc --print host-tuple)
export PATH := $(CURDIR)/node_modules/.bin:$(or $(PERKINS_CACHE),$(or $(XDG_CACHE_HOME),$(HOME)/.cache)/perkins)/bin:$(PATH)

.PHONY: run dev site pkg command test lint verify bench clean test-tools verify-tools bench-tools
.NOTPARALLEL:

## run: build the site, and serve it on this machine
run: site
	node scripts/serve.mjs

## dev: serve the site, and show each edit as it is saved
dev:
	@scripts/setup site
	$(WASM) node scripts/dev.mjs

## site: leave the static release site in dist/
site:
	@scripts/setup site
	$(WASM) trunk build

## pkg: build and pack the npm package in pkg/
pkg:
	@scripts/setup package
	$(WASM) scripts/build-package

## command: build target/release/perkins
command:
	cargo build --locked --release

## lint: rustfmt, clippy (native and WebAssembly), rustdoc, ESLint and TypeScript
lint: test-tools pkg
	cargo fmt --check
	$(WASM) cargo clippy --locked --profile page --target wasm32-unknown-unknown --no-default-features --features page,npm -- -D warnings
	$(LIKE_PAGE) cargo clippy $(BESIDE_PAGE) --all-features --all-targets -- -D warnings
	$(LIKE_PAGE) RUSTDOCFLAGS="-D warnings --cfg=erase_components" cargo doc $(BESIDE_PAGE) --all-features --lib --no-deps
	npx eslint --max-warnings 0 .
	npx tsc

## test: the lint, the Rust tests, and the site and npm package in Chromium
test: lint site
	cargo test --locked
	npx playwright test --project quick

## verify: the long checks, against published values and other people's programs
verify: verify-tools site pkg command
	target/release/perkins verify --full
	cargo test --locked --release -- --ignored --test-threads 1
	npx playwright test --project long

## bench: speed, memory and size
bench: bench-tools site command
	node benches/browser.mjs
	node benches/editing.mjs
	node benches/hints.mjs
	benches/native

# First, so that a password or a missing tool is asked for before the long builds.
test-tools verify-tools bench-tools:
	@scripts/setup $(@:-tools=)

clean:
	rm -rf target dist node_modules tests/bundlers/node_modules test-results pkg/wasm pkg/*.tgz pkg/LICENSE-* pkg/notices.txt
