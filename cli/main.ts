import { program } from 'commander';

program.name('fabsheet').parse();
