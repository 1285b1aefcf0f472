export const SOON: number;

export class Clock {
  replyDueBy: number;
  nowNear(nextEvent: number): number;
  expectReply(time: number): void;
}
