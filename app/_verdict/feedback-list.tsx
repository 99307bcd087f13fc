import type { Feedback } from "../../grader/reports/report.ts";
import { Message } from "../_content/message.tsx";

export function FeedbackList({ feedback }: { feedback: readonly Pick<Feedback, "message">[] }) {
  return feedback.map(({ message }, i) => <Message key={i} text={message} />);
}
