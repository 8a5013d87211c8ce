def log = new File(basedir, 'build.log').text
assert log.contains('costly.rwnt: error: the worst-case cost 51 is above maxCost 50')
assert log.contains('1 of 2 models failed')
assert new File(basedir, 'target/rwnt/costly.html').isFile()
