require('./launch.js').launch('merge-worker');
