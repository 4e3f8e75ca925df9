-- The part of neovim.sh that runs in the editor. An error skips the last line, which fails the test.
local function await(what, condition)
    assert(vim.wait(20000, condition, 10), 'waited in vain for ' .. what)
end

await('an error', function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.diagnostic.get(0)
assert(#found == 1 and found[1].message:find('select'), vim.inspect(found))
local first = found[1]
local marked = vim.api.nvim_buf_get_text(0, first.lnum, first.col, first.end_lnum, first.end_col, {})
assert(first.lnum == 2 and first.col == 26 and marked[1] == '?', vim.inspect({ first, marked }))

vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
vim.lsp.buf.code_action()
await('the error to go', function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd('wqall')
