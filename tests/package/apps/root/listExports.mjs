console.log(JSON.stringify(Object.keys(await import(process.argv[2]))))
