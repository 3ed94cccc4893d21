# `make` builds everything, the GAP package included. `make install` installs the command line and
# the C library on Linux; see docs/reference/c.md.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
# Where `install` takes the built files from.
BUILT ?= $(CARGO_TARGET_DIR)/release

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := $(shell sed -n 's/^const SONAME.*"\(.*\)";/\1/p' build.rs)
SHARED := libinvolutive.so.$(VERSION)
BASH_COMPLETION := $(DATADIR)/bash-completion/completions/involutive
ZSH_COMPLETION := $(DATADIR)/zsh/site-functions/_involutive
FISH_COMPLETION := $(DATADIR)/fish/vendor_completions.d/involutive.fish

.PHONY: all install uninstall clean

all:
	@command -v $(CARGO) >/dev/null || { \
	  echo "involutive is built with Rust's cargo, which is not on the PATH: see https://rustup.rs" >&2; \
	  exit 1; }
	$(CARGO) build --release

# After `make`, `sudo make install` needs no cargo.
install: $(if $(shell command -v $(CARGO)),$(if $(filter file,$(origin BUILT)),all))
	@test -x "$(BUILT)/involutive" || { echo "nothing is built in $(BUILT): run make first" >&2; exit 1; }
	install -D -m 755 "$(BUILT)/involutive" "$(DESTDIR)$(BINDIR)/involutive"
	install -D -m 644 include/involutive.h "$(DESTDIR)$(INCLUDEDIR)/involutive.h"
	install -D -m 644 "$(BUILT)/libinvolutive.a" "$(DESTDIR)$(LIBDIR)/libinvolutive.a"
	install -D -m 755 "$(BUILT)/libinvolutive.so" "$(DESTDIR)$(LIBDIR)/$(SHARED)"
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libinvolutive.so"
	printf '%s\n' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' '' 'Name: involutive' \
	  'Description: Involutive and Groebner bases' 'Version: $(VERSION)' \
	  'Cflags: -I$${includedir}' 'Libs: -L$${libdir} -linvolutive' 'Libs.private: -lpthread -ldl -lm' \
	  | install -D -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/pkgconfig/involutive.pc"
	"$(BUILT)/involutive" completions bash | install -D -m 644 /dev/stdin "$(DESTDIR)$(BASH_COMPLETION)"
	"$(BUILT)/involutive" completions zsh | install -D -m 644 /dev/stdin "$(DESTDIR)$(ZSH_COMPLETION)"
	"$(BUILT)/involutive" completions fish | install -D -m 644 /dev/stdin "$(DESTDIR)$(FISH_COMPLETION)"

uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/involutive" "$(DESTDIR)$(INCLUDEDIR)/involutive.h" \
	  $(foreach file,libinvolutive.a libinvolutive.so $(SONAME) $(SHARED) pkgconfig/involutive.pc,"$(DESTDIR)$(LIBDIR)/$(file)") \
	  "$(DESTDIR)$(BASH_COMPLETION)" "$(DESTDIR)$(ZSH_COMPLETION)" "$(DESTDIR)$(FISH_COMPLETION)"

clean:
	$(CARGO) clean
