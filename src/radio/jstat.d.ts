declare module 'jstat' {
  const jStat: {
    erfc(x: number): number;
    normal: {
      inv(probability: number, mean: number, sigma: number): number;
      cdf(x: number, mean: number, sigma: number): number;
    };
  };
  export default jStat;
}
