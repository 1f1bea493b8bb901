-- Mends, renames and formats the open program through the server, and saves it.
local function await(what, holds)
  assert(vim.wait(30000, holds, 20), "never held: " .. what)
end

local function has_errors(count)
  return function() return #vim.diagnostic.get(0) == count end
end

local function act()
  await("two errors", has_errors(2))
  for left = 1, 0, -1 do
    vim.api.nvim_win_set_cursor(0, { 3, 0 })
    local first = vim.diagnostic.get(0)[1].message
    vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.diagnostics[1].message == first end })
    await("a quick fix", has_errors(left))
  end
  vim.api.nvim_win_set_cursor(0, { 3, 9 })
  local hover = vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 30000)
  assert(hover[1].result.contents.value == "INT DICT", vim.inspect(hover))
  await("colours", function() return #(vim.lsp.semantic_tokens.get_at_pos(0, 2, 0) or {}) > 0 end)
  vim.lsp.buf.definition()
  await("the definition", function() return vim.api.nvim_win_get_cursor(0)[1] == 2 end)
  vim.lsp.buf.rename("sums")
  await("the new name", function() return vim.fn.getline(3):find("sums") ~= nil end)
  vim.lsp.buf.format({ timeout_ms = 30000 })
  vim.cmd("write")
end

vim.schedule(function()
  local ok, failure = pcall(act)
  io.stderr:write(ok and "" or failure)
  vim.cmd(ok and "quitall!" or "cquit!")
end)
