#!/usr/bin/env node
import { run } from './command.js';

process.exitCode = run(process.argv.slice(2), { cwd: process.cwd(), log: console.log, error: console.error });
