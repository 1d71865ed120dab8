// The part of ECharts that the report's script calls.
declare const echarts: {
  init(element: HTMLElement): {
    setOption(option: object): void;
    getWidth(): number;
    resize(): void;
    getDataURL(options: { pixelRatio: number }): string;
  };
};
