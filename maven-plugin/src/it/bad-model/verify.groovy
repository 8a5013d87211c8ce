def log = new File(basedir, 'build.log').text
assert log.contains('first.rwnt:3:3: error:')
assert log.contains('second.rwnt:2:5: error:')
assert log.contains('2 of 2 models failed')
assert !new File(basedir, 'target/rwnt').exists()
