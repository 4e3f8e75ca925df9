-- The part of neovim.sh that runs in the editor. An error skips the last line, which fails the test.
local function await(what, condition)
    assert(vim.wait(20000, condition, 10), 'waited in vain for ' .. what)
end

local function errors()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function shows_hint(label)
    return vim.iter(vim.lsp.inlay_hint.get({ bufnr = 0 })):any(function(hint)
        return hint.inlay_hint.label == label
    end)
end

vim.lsp.inlay_hint.enable()
await('an error', function() return #errors() > 0 end)
local first = errors()[1]
local marked = vim.api.nvim_buf_get_text(0, first.lnum, first.col, first.end_lnum, first.end_col, {})
assert(#errors() == 1 and first.message:find('select') and marked[1] == '?', vim.inspect(errors()))
assert(vim.fn.synIDattr(vim.fn.synID(1, 1, true), 'name') == 'cInclude')

await('semantic tokens', function()
    local tokens = vim.lsp.semantic_tokens.get_at_pos(0, first.lnum, first.col + 2) or {}
    return tokens[1] and tokens[1].type == 'variable' and tokens[1].start_col == first.col + 2
end)
await('the name of a parameter', function() return shows_hint('level:') end)

vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
vim.ui.select = function(actions, _, choose) choose(actions[1], 1) end
vim.lsp.buf.code_action()
await('the error to go', function() return #errors() == 0 end)
vim.cmd('write')

vim.cmd('edit engine/window.h')
local engine_header = vim.api.nvim_get_current_buf()
vim.cmd('edit shaders/interop.h')
await('an offset in the header', function() return shows_hint('offset 0, padding 12') end)
assert(#vim.lsp.get_clients({ bufnr = engine_header }) == 0, 'attached to a header of the engine')

assert(not vim.fn.execute('messages'):find('deprecated'), vim.fn.execute('messages'))
vim.cmd('qall')
