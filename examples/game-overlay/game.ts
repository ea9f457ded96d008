import { Application, Graphics, GraphicsContext, type PointData } from 'pixi.js';

const RADIUS = 16;
const TINTS = [0xff6b6b, 0xffd93d, 0x6bcb77, 0x4d96ff];

export const BALL = new GraphicsContext().circle(0, 0, RADIUS).fill('white');

/** An ordinary PixiJS game, which knows nothing of the views over it: a press adds a bouncing ball. */
export class Game {
  readonly app = new Application();
  speed = 1;
  onCountChange: (count: number) => void = () => {};
  #balls: { sprite: Graphics; velocity: PointData }[] = [];

  async start(host: HTMLElement): Promise<void> {
    const { app } = this;
    const density = { resolution: devicePixelRatio, autoDensity: true };
    await app.init({ resizeTo: host, background: '#101828', antialias: true, preference: 'webgl', ...density });
    app.canvas.style.display = 'block';
    host.append(app.canvas);
    app.stage.eventMode = 'static';
    app.stage.hitArea = app.screen;
    app.stage.on('pointerdown', ({ global }) => this.addBall(global));
    app.ticker.add(({ deltaTime }) => this.#move(deltaTime * this.speed));
  }

  addBall({ x, y }: PointData): void {
    const count = this.#balls.length;
    const sprite = this.app.stage.addChild(new Graphics({ context: BALL, x, y, tint: TINTS[count % TINTS.length] }));
    this.#balls.push({ sprite, velocity: { x: 4 * Math.cos(count * 2.4 + 1), y: 4 * Math.sin(count * 2.4 + 1) } });
    this.onCountChange(count + 1);
  }

  clear(): void {
    for (const { sprite } of this.#balls) sprite.destroy();
    this.#balls = [];
    this.onCountChange(0);
  }

  #move(steps: number): void {
    const limits = { x: this.app.screen.width - RADIUS, y: this.app.screen.height - RADIUS };
    for (const { sprite, velocity } of this.#balls) {
      for (const axis of ['x', 'y'] as const) {
        sprite[axis] += velocity[axis] * steps;
        if (sprite[axis] < RADIUS) velocity[axis] = Math.abs(velocity[axis]);
        if (sprite[axis] > limits[axis]) velocity[axis] = -Math.abs(velocity[axis]);
      }
    }
  }
}
