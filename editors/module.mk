# `make vsix` packages the VS Code extension as hlslc.vsix. It needs npm and Emscripten.
# `make check-editors` runs the real editors, and needs nvim, hx, tmux, code-server and chromium too.

extension_files = editors/vscode/README.md editors/vscode/extension.js editors/vscode/package.json
extension_files += editors/vscode/variants.js
EXTRA_DIST += $(extension_files) editors/helix editors/neovim.lua editors/test
CLEANFILES += hlslc.vsix

vsix: hlslc.vsix

hlslc.vsix: $(extension_files) LICENSE $(wasm_server_files)
	$(AM_V_GEN)rm -rf vsix.tmp && mkdir vsix.tmp && cp -R web/server vsix.tmp && \
	    cp $(filter-out $(wasm_server_files),$^) vsix.tmp && cd vsix.tmp && \
	    npm install --silent --no-package-lock --ignore-scripts && \
	    node_modules/.bin/vsce package --allow-missing-repository --out ../$@ && \
	    cd .. && rm -rf vsix.tmp

check-editors: hlslc-lsp$(EXEEXT) hlslc.vsix $(srcdir)/web/node_modules/.package-lock.json
	$(srcdir)/editors/test/neovim.sh
	$(srcdir)/editors/test/helix.sh
	$(srcdir)/editors/test/vscode.sh $(PICTURE)

.PHONY: check-editors vsix
