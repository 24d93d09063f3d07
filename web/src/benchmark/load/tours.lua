-- For wrk: sends a city folder's requests in turn, each with a fresh seed. Arguments: the file and the strategy.
local requests = {}
local turn = 0

function init(args)
  for line in io.lines(args[1]) do
    if line:find("{") then
      local body = line:gsub(',%s*"free":%s*true', ""):gsub("{", '{"strategy": "' .. args[2] .. '", ', 1)
      requests[#requests + 1] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
    end
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format("RESULT %.0f | %.1f | %.1f | %.1f | %d\n", summary.requests / summary.duration * 1e6,
    latency:percentile(50) / 1e3, latency:percentile(90) / 1e3, latency:percentile(99) / 1e3,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout))
end
