// Loaded into a command, to print the CPU seconds of all its threads as the last line of its output.
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  process.stdout.write(`\n${(user + system) / 1e6}`);
});
