-- Drives the server as docs/other-editors.md sets it up, and prints what it saw as JSON.
local function wait_for(what, get)
  local result
  assert(vim.wait(120000, function() result = get(); return result end, 20), 'never saw ' .. what)
  return result
end

local function run()
  local client = vim.lsp.start_client({
    name = 'trinidad',
    cmd = { vim.env.NODE, vim.env.CLI, 'lsp', '--stdio' },
    root_dir = vim.fn.getcwd(),
  })

  local function open(path, line, column)
    vim.cmd('edit ' .. vim.fn.fnameescape(path))
    vim.lsp.buf_attach_client(0, client)
    vim.api.nvim_win_set_cursor(0, { line, column })
    return wait_for('diagnostics', function() return vim.diagnostic.get(0)[1] end)
  end

  local function ask(method, params)
    return vim.lsp.buf_request_sync(0, method, params, 120000)[client].result
  end

  open(vim.env.SKIN, 1, 8)
  local hover = ask('textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-16')).contents.value

  local diagnostic = open(vim.env.TEMPLATE, 8, 24)
  local params = vim.lsp.util.make_range_params(0, 'utf-16')
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('textDocument/codeAction', params)[1].edit, 'utf-16')
  vim.cmd('silent wall')
  io.stdout:write(vim.fn.json_encode({ hover = hover, code = diagnostic.code }))
end

local ok, failure = pcall(run)
if not ok then io.stderr:write(tostring(failure)) end
vim.cmd(ok and 'qall!' or 'cquit!')
