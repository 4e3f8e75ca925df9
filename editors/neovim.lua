-- Starts hlslc-lsp for HLSL files, in Neovim 0.7 and later.
local client
vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    pattern = { '*.hlsl', '*.hlsli', '*.fx', '*.fxh' },
    callback = function(event)
        client = client or vim.lsp.start_client({ cmd = { 'hlslc-lsp' }, root_dir = vim.fn.getcwd() })
        vim.lsp.buf_attach_client(event.buf, client)
        vim.bo[event.buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
    end,
})
