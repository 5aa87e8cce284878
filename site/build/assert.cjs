module.exports = (isTrue, message) => {
  if (!isTrue) throw new Error(message);
};
