if (process.env.TEST_SETUP_ERROR) throw new Error(process.env.TEST_SETUP_ERROR);
