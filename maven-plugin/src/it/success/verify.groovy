def log = new File(basedir, 'build.log').text
def out = new File(basedir, 'target/rwnt')
assert out.list() as List == ['north']
assert new File(out, 'north/shop.colgen.json').text.contains('rwnt-formulation/1')
assert new File(out, 'north/shop.result.json').text =~ /"objective": (54|53\.9999)/
assert new File(out, 'north/shop.html').text.contains('Accept 2 of 3 jobs')
assert log.count('[repair-never-fits]') == 1
assert log.contains('User property: rwnt.maxCost')
