# Answers a post with what Rack, which is also Rails's parser, made of it.
require 'json'

run lambda { |env|
  parsed = Rack::Request.new(env).POST
  files = parsed['docs'].is_a?(Array) ? parsed.delete('docs').map { |file| file[:filename] } : []
  headers = { 'content-type' => 'application/json', 'access-control-allow-origin' => '*' }
  [200, headers, [JSON.generate(parsed: parsed, files: files)]]
}
