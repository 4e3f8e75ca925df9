# `make vsix` packages the VS Code extension as hlslc.vsix. It needs npm.

extension_files = editors/vscode/README.md editors/vscode/extension.js editors/vscode/package.json
EXTRA_DIST += $(extension_files) editors/neovim.lua
CLEANFILES += hlslc.vsix

vsix: hlslc.vsix

hlslc.vsix: $(extension_files) LICENSE
	$(AM_V_GEN)rm -rf vsix.tmp && mkdir vsix.tmp && cp $^ vsix.tmp && cd vsix.tmp && \
	    npm install --silent --no-package-lock --ignore-scripts && \
	    node_modules/.bin/vsce package --allow-missing-repository --out ../$@ && \
	    cd .. && rm -rf vsix.tmp

.PHONY: vsix
