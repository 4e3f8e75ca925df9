-- Starts hlslc-lsp for HLSL files, and for the .h files of a shader project. Needs Neovim 0.11 or later.
vim.filetype.add({ extension = { hlsl = 'hlsl', hlsli = 'hlsl', fx = 'hlsl', fxh = 'hlsl' } })
vim.api.nvim_create_autocmd('FileType', {
    pattern = 'hlsl',
    callback = vim.schedule_wrap(function(event) vim.bo[event.buf].syntax = 'cpp' end),
})

local function is_near_shaders(path)
    for name in vim.fs.dir(vim.fs.dirname(path)) do
        if name:match('%.hlsli?$') then return true end
    end
    return vim.fs.root(path, 'hlslc.json') ~= nil
end

vim.lsp.config('hlslc', {
    cmd = { 'hlslc-lsp' },
    filetypes = { 'hlsl', 'c', 'cpp' },
    root_dir = function(buffer, attach)
        local path = vim.api.nvim_buf_get_name(buffer)
        if vim.bo[buffer].filetype == 'hlsl' or path:match('%.h$') and is_near_shaders(path) then
            attach(vim.fs.root(buffer, { '.git', 'hlslc.json' }) or vim.fn.getcwd())
        end
    end,
})
vim.lsp.enable('hlslc')
