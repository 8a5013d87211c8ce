def log = new File(basedir, 'build.log').text
assert log.contains('thread count of 2')
assert !log.contains('[WARNING]')
[east: 10, west: 20, north: 30].each { module, cost ->
  assert new File(basedir, module + '/target/rwnt/shop.result.json').text.contains('"objective": ' + cost + ',')
}
return true
