def log = new File(basedir, 'build.log').text
def builds = log.findAll(/week\.rwnt: ([a-z ]+)\..*cost (\d+)/) { all, what, cost -> what + ' ' + cost }
assert builds == ['solved 40', 'up to date 40', 'solved 60', 'solved 30']
